export * from '../angular/wrapper/index.js';
