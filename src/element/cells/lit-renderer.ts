import { render, type RootPart } from 'lit';
import {
  rendererFactory,
  type CellValue,
  type RendererContext,
  type RendererFunction,
  type RowData,
} from '../../kit/index.js';

class LitContent {
  readonly #host: HTMLElement;
  #part: RootPart | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  show(result: unknown): void {
    this.#part = render(result, this.#host);
  }

  release(): void {
    this.#part?.setConnected(false);
  }
}

/**
 * Makes a renderer from a function that returns a Lit template. Its DOM is in the page, and lasts for as long as the
 * template literal is the same one, even if the function is new.
 */
export function litRenderer<Value = CellValue, Row = RowData>(
  template: (cell: RendererContext<Value, Row>) => unknown,
): RendererFunction {
  return rendererFactory<Value, Row>((cell) =>
    cell.instance.kit.content(cell.td, LitContent, (host) => new LitContent(host)).show(template(cell)),
  );
}
