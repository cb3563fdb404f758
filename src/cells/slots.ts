// The parts of a grid, other than cells and headers, that an app can draw in its own way.
import type { Renderer, RendererFunction } from '../api/cells.js';
import type { CellSettings } from '../api/settings.js';
import { rendererOf } from './registries.js';

export type SlotName = 'group' | 'detail' | 'summary' | 'tooltip' | 'empty' | 'loading';

/**
 * For each `<template slot>`, the setting that it fills and the names that it sees beside `emit` and `props`.
 * They are listed here, and not by their features, because a template is read before its feature is fetched.
 */
export const SLOTS = {
  group: { setting: 'groupRenderer', names: 'value count level prop expanded' },
  detail: { setting: 'detailRenderer', names: 'record row' },
  summary: { setting: 'summaryRenderer', names: 'value rawValue prop' },
  tooltip: { setting: 'tooltip', names: 'value rawValue record row col prop setValue' },
  empty: { setting: 'emptyRenderer', names: 'filtered' },
  loading: { setting: 'loadingRenderer', names: 'row col' },
} as const satisfies Record<SlotName, object>;

type SlotForm = (form: unknown, slot: SlotName) => RendererFunction | undefined;

let adaptToSlot: SlotForm = () => undefined;

/** Names the one form of renderer that must know its slot: a template, whose names are checked as it is compiled. */
export function registerSlotForm(adapt: SlotForm): void {
  adaptToSlot = adapt;
}

/** The renderer that `settings` have for a slot, if any. It throws for what is no renderer. */
export function slotRendererOf(slot: SlotName, settings: CellSettings): RendererFunction | undefined {
  const { setting } = SLOTS[slot];
  const form: Renderer | boolean | undefined = settings[setting];
  if (!form || form === true) return undefined;
  return adaptToSlot(form, slot) ?? rendererOf({ renderer: form, rendererAliases: settings.rendererAliases }, setting);
}
