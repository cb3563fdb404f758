import { InjectionToken } from '@angular/core';
import type { GridSettings } from 'hot-grid';

export interface HotGlobalConfig extends GridSettings {
  /** Ignored. It is accepted so that code written for Handsontable compiles. */
  license?: string;
}

/** Settings for every `<hot-table>` below the injector that provides them. A table's own settings win. */
export const HOT_GLOBAL_CONFIG = new InjectionToken<HotGlobalConfig>('HOT_GLOBAL_CONFIG');

/** A value for `license`, which is ignored. */
export const NON_COMMERCIAL_LICENSE = 'non-commercial-and-evaluation';
