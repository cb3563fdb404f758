export * from '../kit/public.js';
