import 'hot-grid';

window.fetchXlsx = () => import('hot-grid/xlsx');
