// The entry for Node with no bundler. Nothing has linked the partial declarations there, so they need the compiler.
import '@angular/compiler';

export * from './index.js';
