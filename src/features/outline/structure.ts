import { isEqual, messageOf, type Grid, type Remap, type StageHandle } from '../../kit/index.js';
import type { Details } from './details.js';
import { Fold } from './fold.js';
import { Grouping, type OpenGroups } from './groups/grouping.js';
import { shiftedId } from './groups/group-index.js';
import type { Hierarchy } from './hierarchy.js';
import { isKnownProp, planOutline, treeSettingOf, type Plan } from './plan.js';
import type { GroupProp } from './settings.js';
import { Nesting } from './tree/nesting.js';
import { ParentIds } from './tree/parent-ids.js';
import { Tree } from './tree/tree.js';

/** Keeps the groups or the tree that the settings ask for in the pipeline, and in step with the data. */
export class Structure {
  plan: Plan = { kind: 'flat' };
  hierarchy: Hierarchy | undefined;
  readonly #hot: Grid;
  readonly #details: Details;
  readonly #openGroups: OpenGroups = { byDefault: true, exceptions: new Set() };
  #startsCollapsed = false;
  #stages: { hierarchy: StageHandle; fold: StageHandle } | undefined;
  #lastComplaint = '';

  constructor(hot: Grid, details: Details) {
    this.#hot = hot;
    this.#details = details;
  }

  get tree(): Tree | undefined {
    return this.hierarchy instanceof Tree ? this.hierarchy : undefined;
  }

  get grouping(): Grouping | undefined {
    return this.hierarchy instanceof Grouping ? this.hierarchy : undefined;
  }

  /** Follows edits, insertions and changes of the columns until `signal` aborts. */
  watch(signal: AbortSignal): void {
    const hot = this.#hot;
    const stops = [
      hot.kit.values.onChange((sourceRows) => this.noteChange(sourceRows)),
      hot.kit.cols.onChange(({ kind }) => kind !== 'arrange' && this.noteChange()),
      hot.onRowSplice(({ sourceRows, neighbour }) => this.#adopt(sourceRows, neighbour)),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  }

  /** Follows the settings. Bad ones are reported once, and it keeps what it had as long as the data allows that. */
  configure(findProps: () => readonly GroupProp[]): void {
    const hot = this.#hot;
    let { plan } = this;
    let complaint = '';
    try {
      plan = planOutline(hot, findProps());
    } catch (error) {
      complaint = messageOf(error);
      if (complaint !== this.#lastComplaint) hot.kit.report(error);
      if (plan.kind === 'groups' && !plan.props.every((prop) => isKnownProp(hot, prop))) plan = { kind: 'flat' };
    }
    this.#lastComplaint = complaint;
    this.#followStartCollapsed();
    this.use(plan);
  }

  /** Says why no row can be moved, if it is the cause. */
  refuseMove(): void {
    if (!this.hierarchy) return;
    const cause = this.grouping ? 'groupBy' : treeSettingOf(this.#hot);
    this.#hot.kit.report(new Error(`hot-grid: manualRowMove cannot move rows while ${cause} orders them.`));
  }

  use(plan: Plan): void {
    if (isEqual(plan, this.plan)) return;
    const hot = this.#hot;
    this.plan = plan;
    const before = this.tree;
    const stages = this.#stages;
    this.hierarchy = this.#stages = undefined;
    before?.loads.cancel();
    if (hot.isDestroyed) return;
    hot.batch(() =>
      this.#details.stayLast(() => {
        stages?.fold.remove();
        stages?.hierarchy.remove();
        if (before?.family instanceof Nesting) before.family.end();
        const hierarchy = (this.hierarchy = this.#create(plan));
        const { rows } = hot.kit;
        if (hierarchy) this.#stages = { hierarchy: rows.addStage(hierarchy), fold: rows.addStage(new Fold(hierarchy)) };
      }),
    );
  }

  /** Groups stay open or closed when the columns that they go by get other indexes. */
  shiftOpenGroups(remap: Remap): void {
    const { exceptions } = this.#openGroups;
    const ids = [...exceptions];
    exceptions.clear();
    for (const id of ids) exceptions.add(shiftedId(id, remap));
  }

  /** Shows what has been opened or closed. */
  refold(): void {
    this.#stages?.fold.refresh();
  }

  /** Values have changed in these source rows, or in any. */
  noteChange(sourceRows?: readonly number[]): void {
    const { kit } = this.#hot;
    if (!kit.records.isArray || !this.hierarchy?.noteChange(sourceRows)) return;
    // The key that saves an edit has yet to move the selection, and must do so among the rows as the person saw them.
    if (kit.isEditing && sourceRows) queueMicrotask(() => this.#rearrange());
    else this.#rearrange();
  }

  /** New records go into their neighbour's group, or under its parent, and so show where they were asked for. */
  #adopt(sourceRows: number[], neighbour: number): void {
    if (neighbour < 0 || !this.#hot.kit.records.isArray) return;
    this.hierarchy?.adopt(sourceRows, neighbour < sourceRows[0] ? neighbour : neighbour + sourceRows.length);
    this.noteChange(sourceRows);
  }

  #followStartCollapsed(): void {
    const startsCollapsed = Boolean(this.#hot.getSettings().startCollapsed);
    if (startsCollapsed === this.#startsCollapsed) return;
    this.#startsCollapsed = startsCollapsed;
    this.#openGroups.byDefault = !startsCollapsed;
    this.#openGroups.exceptions.clear();
    this.hierarchy?.setAllExpanded(!startsCollapsed);
    this.refold();
  }

  #rearrange(): void {
    if (!this.#hot.isDestroyed) this.#hot.batch(() => this.#stages?.hierarchy.refresh());
  }

  #create(plan: Plan): Hierarchy | undefined {
    const hot = this.#hot;
    if (plan.kind === 'flat') return undefined;
    if (plan.kind === 'groups') return new Grouping(hot, plan.props, this.#openGroups);
    const family = plan.kind === 'parent' ? new ParentIds(hot, plan.key) : new Nesting(hot, plan.key);
    return new Tree(hot, family, () => this.#rearrange());
  }
}
