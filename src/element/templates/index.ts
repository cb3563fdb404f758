import { registerSlotForm, SLOTS, type SlotName } from '../../cells/slots.js';
import type { EditorClass, HeaderRenderer, RendererFunction } from '../../kit/index.js';
import { badValue, isElement, registerEditorForm, registerRendererForm } from '../../kit/index.js';
import { compile, type Stamp } from './compile.js';
import { EDITOR_NAMES, editorOf } from './editor.js';
import { markupOf, trimmed } from './markup.js';
import { HEADER_NAMES, headerOf, RENDERER_NAMES, rendererOf } from './renderer.js';

declare module '../../api/cells.js' {
  interface RendererForms {
    template: HTMLTemplateElement;
  }
  interface EditorForms {
    template: HTMLTemplateElement;
  }
}

const compiled = new WeakMap<HTMLTemplateElement, Record<string, unknown>>();

/** Templates with the same markup get the same `key`, so one takes over the other's content, with its focus. */
function compileOnce<Result>(
  template: HTMLTemplateElement,
  role: string,
  names: string,
  place: string | undefined,
  make: (stamp: Stamp, key: string, where: string) => Result,
): Result {
  const results = compiled.get(template) ?? {};
  if (!results[role]) {
    const where = `the ${role} template${place ? ` of ${place}` : ''}`;
    const markup = trimmed(markupOf(template));
    results[role] = make(compile(markup, { where, names: names.split(' ') }), JSON.stringify(markup), where);
    compiled.set(template, results);
  }
  return results[role] as Result;
}

/** `where`, such as `column "score"`, is for the error that a malformed template throws. */
export function templateRenderer(template: HTMLTemplateElement, where?: string): RendererFunction {
  return compileOnce(template, 'renderer', RENDERER_NAMES, where, (stamp, key) => rendererOf(stamp, key));
}

export function templateInSlot(template: HTMLTemplateElement, slot: SlotName, where?: string): RendererFunction {
  const names = `${SLOTS[slot].names} props emit`;
  return compileOnce(template, slot, names, where, (stamp, key) => rendererOf(stamp, `${slot} ${key}`, true));
}

export function templateHeader(template: HTMLTemplateElement, where?: string): HeaderRenderer {
  return compileOnce(template, 'header', HEADER_NAMES, where, headerOf);
}

export function templateEditor(template: HTMLTemplateElement, where?: string): EditorClass {
  return compileOnce(template, 'editor', EDITOR_NAMES, where, (stamp, _key, place) => {
    const position = template.getAttribute('position') ?? 'container';
    if (position !== 'container' && position !== 'portal')
      throw badValue(`the position of ${place}`, position, '"container" or "portal"');
    return editorOf(stamp, position);
  });
}

/** Has a template that changed compiled again when it is next asked for. */
export function forgetTemplate(template: HTMLTemplateElement): void {
  compiled.delete(template);
}

const isTemplate = (form: unknown): form is HTMLTemplateElement => isElement(form) && form.localName === 'template';

/** Makes a `<template>` work as a `renderer` or `editor` setting. */
export function registerTemplateForms(): void {
  registerRendererForm((form) => (isTemplate(form) ? templateRenderer(form) : undefined));
  registerSlotForm((form, slot) => (isTemplate(form) ? templateInSlot(form, slot) : undefined));
  registerEditorForm((form) => (isTemplate(form) ? templateEditor(form) : undefined));
}
