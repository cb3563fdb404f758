// The constructor as `hot-grid` exports it: the class of `hot-grid/base`, with the features that are otherwise fetched.
// Its code calls a plugin straight after making the grid, and so cannot wait for one.
import { registerPluginsAtOnce } from '../features/register-at-once.js';
import { Handsontable as Base, preparations } from './handsontable.js';

preparations.add(registerPluginsAtOnce);

// A bundler would see through a re-export and drop this file. Through an alias it keeps it, but only for an app that
// uses the constructor.
export import Handsontable = Base;
