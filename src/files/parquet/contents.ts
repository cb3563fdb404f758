// What a file's footer says that it has, and where.
import { parquetMetadata, parquetSchema, type FileMetaData, type SchemaElement, type SchemaTree } from 'hyparquet';
import { markGeoColumns } from 'hyparquet/src/geoparquet.js';
import { counted } from './damage.js';
import { pagesOf, type Chunk } from './pages.js';

/** A column of the schema that has no others in it. Nulls and lists are told by levels, which go up to these. */
interface Leaf {
  path: string[];
  mostDefinition: number;
  mostRepetition: number;
}

/** One column of a row group, which is the least that the library unpacks at once. */
export interface Part {
  /** Describes a file of this part alone. With the whole file's, reading would take the square of its columns. */
  metadata: FileMetaData;
  /** A nested column has several. */
  chunks: Chunk[];
}

export interface Contents {
  columns: SchemaElement[];
  rows: number;
  groups: { rows: number; parts: Part[] }[];
}

function leavesOf({ element, children, path }: SchemaTree, definition = 0, repetition = 0): Leaf[] {
  const mostDefinition = definition + Number(element.repetition_type !== 'REQUIRED');
  const mostRepetition = repetition + Number(element.repetition_type === 'REPEATED');
  if (!children.length) return [{ path, mostDefinition, mostRepetition }];
  return children.flatMap((child) => leavesOf(child, mostDefinition, mostRepetition));
}

const elementsOf = ({ element, children }: SchemaTree): SchemaElement[] => [element, ...children.flatMap(elementsOf)];

type RowGroup = FileMetaData['row_groups'][number];

function chunkOf(bytes: Uint8Array, stored: RowGroup['columns'][number] | undefined, leaf: Leaf, rows: number): Chunk {
  const meta = stored?.meta_data;
  if (JSON.stringify(meta?.path_in_schema) !== JSON.stringify(leaf.path) || !meta?.codec)
    throw new Error('a row group does not match the schema');
  const start = counted(meta.dictionary_page_offset || meta.data_page_offset, "a column's position", bytes.length);
  const end = start + counted(meta.total_compressed_size, "a column's size");
  const values = leaf.mostRepetition ? counted(meta.num_values, "a column's count of values") : rows;
  const pages = pagesOf(bytes.subarray(start, end), values, !leaf.mostRepetition);
  return { ...leaf, type: meta.type, codec: meta.codec, values, pages };
}

function partsOf(bytes: Uint8Array, whole: FileMetaData, columns: SchemaTree[], group: RowGroup): Part[] {
  const root = { name: 'root', num_children: 1 };
  let next = 0;
  return columns.map((column) => {
    const leaves = leavesOf(column);
    const stored = group.columns.slice(next, (next += leaves.length));
    return {
      metadata: { ...whole, schema: [root, ...elementsOf(column)], row_groups: [{ ...group, columns: stored }] },
      chunks: leaves.map((leaf, index) => chunkOf(bytes, stored[index], leaf, Number(group.num_rows))),
    };
  });
}

function metadataOf(file: ArrayBuffer): FileMetaData {
  // Finding the columns of shapes walks the schema, so that waits until the schema has been checked.
  const metadata = parquetMetadata(file, { geoparquet: false });
  for (const { name, num_children: children = 0, scale = 0 } of metadata.schema.slice(1)) {
    if (typeof name !== 'string') throw new Error('a column has no name');
    if (typeof scale !== 'number') throw new Error("a decimal's scale is no number");
    counted(children, "a column's count of parts", metadata.schema.length);
  }
  markGeoColumns(metadata.schema, metadata.key_value_metadata);
  return metadata;
}

export function contentsOf(file: ArrayBuffer): Contents {
  const metadata = metadataOf(file);
  const columns = parquetSchema(metadata).children;
  const groups = metadata.row_groups
    .filter((group) => counted(group.num_rows, "a row group's count of rows") > 0)
    .map((group) => ({ rows: Number(group.num_rows), parts: partsOf(new Uint8Array(file), metadata, columns, group) }));
  const rows = groups.reduce((sum, group) => sum + group.rows, 0);
  // Some writers give too few here, so it is the groups that count.
  counted(metadata.num_rows, "the file's count of rows", rows);
  return { columns: columns.map(({ element }) => element), rows, groups };
}
