export * from '../angular/index.js';
