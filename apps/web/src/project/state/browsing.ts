import {
  computed,
  DestroyRef,
  effect,
  inject,
  Injectable,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import {
  indexNear,
  isTemporaryId,
  type ProjectRow,
  ProjectRows,
  RequestError,
  SketchedRows,
  type ViewInput,
} from '@longpole/client';
import { NO_SELECTION, type RowSelection } from '@longpole/gantt';
import { Subject } from 'rxjs';
import { type Address, partOf } from '../../open-project/address';
import { BY_VALUE } from '../../open-project/by-value';
import { OpenProject } from '../../open-project/open-project';
import { type Place, TOP } from '../../open-project/place';
import {
  expansionOf,
  fieldsIn,
  isReshaped,
  toggledIn,
  viewInputOf,
  type ViewState,
  WHOLE_PLAN,
  widened,
  withChanges,
  withExpansion,
  withoutFields,
} from '../../open-project/view-state';
import { Notices } from '../../ui/notices';
import { Display } from './display';
import { FocusAnchor } from './focus-anchor';

/**
 * A place to go to. It may leave the focus on its row number, or ask for the focused task's bar to be shown
 * too.
 */
interface Destination extends Place {
  keepsFocus?: boolean;
  seeksBar?: boolean;
  /** The view is the same, and only its revision is new. */
  isRefresh?: boolean;
}

const MOST_KEPT = 1000;

/** The view, and the user's place in it. Whenever rows are renumbered, it finds that place again. */
@Injectable()
export class Browsing {
  private readonly project = inject(OpenProject);
  private readonly display = inject(Display);
  private readonly notices = inject(Notices);

  private readonly state = signal(partOf(this.display.opening, WHOLE_PLAN));
  private readonly destination = signal<Destination | null>(partOf(this.display.opening, TOP));
  private readonly lostFields = computed(
    () => fieldsIn(this.state()).filter((field) => this.project.hasLost(field)),
    BY_VALUE,
  );
  private readonly refused = signal<RequestError | null>(null);
  private readonly arrivals = new Subject<ProjectRow>();
  private travel = new AbortController();
  private placeInOutline = TOP;
  private keptIds: readonly string[] = [];
  /** The task that was last edited among these filtered rows, even if it has since stopped matching. */
  private editedId: string | null = null;
  private revealedId: string | null = null;

  readonly rows = new ProjectRows(this.project.api.projectId, {
    sawRevision: (revision) => this.project.sawRevision(revision),
    failed: (error) => this.project.lostConnection(RequestError.from(error)),
  });
  /** The rows with the user's latest edits, which the server may not have yet. */
  readonly shown = new SketchedRows(this.rows, (id) => this.project.queue.temporaryIdOf(id));
  /** It passes over fields that have been deleted. */
  readonly view = computed(() => withoutFields(this.state(), this.lostFields()));
  /** Why the view cannot be shown. The rows of the last one that could are still there. */
  readonly refusal = computed(() => {
    const refusal = this.refused();
    // Rows are asked for before it is known which fields and rules still hold, and then again without the
    // others.
    const mayPass =
      refusal?.code === 'UNKNOWN_FIELD' ||
      (refusal?.code === 'BAD_SEARCH' && this.display.layout().rules.length > 0);
    return mayPass && (this.isLoading() || this.display.isChecking()) ? null : refusal;
  });
  readonly isLoading = computed(() => this.destination() !== null);
  /** The rows that `goTo` has reached. */
  readonly arrived = this.arrivals.asObservable();
  readonly topRow = signal(0);
  readonly focusedRow = signal<number | null>(null);
  readonly selection = signal(selectionOf(this.view()));

  /** Undefined too while it is not loaded. */
  readonly focused = computed(() => this.shown.rowAt(this.focusedRow() ?? -1));
  /** It is remembered while its row is scrolled out of the cache. */
  readonly focusedTaskId = linkedSignal<{ index: number | null; row?: ProjectRow }, string | null>({
    source: () => ({ index: this.focusedRow(), row: this.focused() }),
    computation: ({ index, row }, previous) =>
      row ? taskIdOf(row) : previous?.source.index === index ? previous.value : null,
  });

  readonly place = computed<Destination>(() => {
    const destination = this.destination();
    return destination && !destination.isRefresh ? destination : this.here();
  });
  readonly address = computed<Address>(() => ({ ...this.view(), ...this.display.layout(), ...this.place() }));
  /** Anchored to the focused task if it is in sight, else to the one at the top. */
  private readonly here = computed<Place>(() => {
    const { first, count } = this.rows.inSight();
    const focused = this.focusedRow() ?? -1;
    const anchor = focused >= first && focused < first + count ? focused : first;
    const top = Math.min(this.topRow(), first + 1);
    const anchorId = top === 0 && anchor !== focused ? null : taskIdOf(this.shown.rowAt(anchor));
    return { top, anchorId, anchorLine: anchorId ? anchor - top : 0, focusId: this.focusedTaskId() };
  });

  constructor() {
    effect(() => {
      this.project.changes();
      this.display.rowContent();
      this.lostFields();
      untracked(() => {
        this.rows.reloadWorkingTime();
        const place = this.place();
        void this.show(place === this.here() ? { ...place, isRefresh: true } : place);
      });
    });
    inject(DestroyRef).onDestroy(() => {
      this.travel.abort();
      this.rows.close();
    });
  }

  change(changes: Partial<ViewState>): void {
    const former = this.view();
    const view = withChanges(this.view(), changes);
    const place = this.place();
    if (!isReshaped(former)) this.placeInOutline = place;
    this.state.set(view);
    this.keptIds = [];
    this.selection.set(selectionOf(view));
    const sameRows = !isReshaped(former) && !isReshaped(view) && former.sort === view.sort;
    const backToOutline = isReshaped(former) && !isReshaped(view);
    const isCleared = backToOutline || (former.search !== '' && view.search === '');
    const taskInHand = place.focusId ?? (isReshaped(former) ? this.editedId : null);
    if (!isReshaped(former)) this.editedId = null;
    if (sameRows) void this.show(place);
    else if (isCleared && taskInHand) this.keepInSight(taskInHand, place);
    else void this.show(backToOutline ? this.placeInOutline : followingFocus(place));
  }

  toggle(row: ProjectRow): void {
    if (!this.shown.hasSketches()) this.rows.replaceRow({ ...row, expanded: !row.expanded });
    this.state.update((view) =>
      withExpansion(view, {
        toggled: toggledIn(expansionOf(view).toggled, this.project.queue.realId(row.id)),
      }),
    );
    void this.show({ ...TOP, top: this.topRow(), focusId: taskIdOf(row), keepsFocus: true });
  }

  /** Null opens every level. */
  expandTo(level: number | null): void {
    this.state.update((view) => withExpansion(view, { level, toggled: [], asSaved: false }));
    void this.show(this.place());
  }

  /** Opens the rows above a task, and brings it and its bar into sight. */
  goTo(taskId: string): Promise<void> {
    return this.notices.attempt(async () => {
      const former = this.view();
      let view = former;
      let location = await this.project.api.locate(this.inputOf(view), taskId);
      if (!location && isReshaped(view)) {
        view = widened(view);
        location = await this.project.api.locate(this.inputOf(view), taskId);
      }
      if (this.view() !== former) return this.goTo(taskId);
      if (!location) return this.notices.show('That task is no longer in the project.');
      if (view !== former) this.notices.show('That task was outside the view, so all tasks are shown again.');
      this.state.set(withExpansion(view, { toggled: location.toggled }));
      const { count } = this.rows.inSight();
      const line = location.index - this.topRow();
      const anchorLine = line >= 0 && line < count - 3 ? line : Math.floor(count / 3);
      await this.show({ top: 0, anchorId: taskId, anchorLine, focusId: taskId, seeksBar: true });
    });
  }

  /** Edited tasks stay in a filtered view, whatever they now hold, until the view is changed. */
  keep(taskIds: readonly string[]): void {
    this.keptIds = [...new Set([...this.keptIds, ...taskIds])].slice(-MOST_KEPT);
    this.editedId = taskIds.at(-1) ?? this.editedId;
  }

  /** The rows above this task are opened when the rows are next loaded. */
  reveal(taskId: string): void {
    this.revealedId = taskId;
  }

  /** The view as the server takes it. */
  inputOf(view: ViewState = this.view()): ViewInput {
    const input = { ...viewInputOf(view), baselineId: this.display.baselineId() };
    const keptIds = input.treeMode ? this.keptIds.flatMap((id) => this.serverIdOf(id) ?? []) : [];
    return keptIds.length > 0 ? { ...input, keptIds } : input;
  }

  /** Opens the rows above a task, and holds it on its line of the screen if it has one. */
  private keepInSight(taskId: string, place: Place): void {
    const anchorLine =
      place.anchorId === taskId ? place.anchorLine : Math.floor(this.rows.inSight().count / 3);
    this.reveal(taskId);
    void this.show({ top: 0, anchorId: taskId, anchorLine, focusId: taskId });
  }

  private async show(destination: Destination): Promise<void> {
    this.travel.abort();
    const { signal } = (this.travel = new AbortController());
    this.destination.set(destination);
    try {
      await this.openRevealed(signal);
      await this.arriveAt(destination, signal);
      this.refused.set(null);
      this.display.hasRows.set(true);
    } catch (cause) {
      if (signal.aborted) return;
      const error = RequestError.from(cause);
      if (error.code === 'UNREACHABLE') this.project.lostConnection(error);
      else this.refused.set(error);
    }
    this.destination.set(null);
  }

  private async openRevealed(signal: AbortSignal): Promise<void> {
    const id = this.serverIdOf(this.revealedId);
    if (id === null) return;
    const location = await this.project.api.locate(this.inputOf(), id, signal);
    if (this.serverIdOf(this.revealedId) === id) this.revealedId = null;
    if (location) this.state.update((view) => withExpansion(view, { toggled: location.toggled }));
  }

  private async arriveAt(
    { anchorId, focusId, ...destination }: Destination,
    signal: AbortSignal,
  ): Promise<void> {
    const view = this.inputOf();
    const departure = { top: this.topRow(), focused: this.focusedRow() };
    const rowOf = async (taskId: string | null): Promise<number | null> => {
      const id = this.serverIdOf(taskId);
      return id === null ? null : ((await this.project.api.locate(view, id, signal))?.visibleIndex ?? null);
    };

    // After the user's own edits the screen stays still, as the sketches have already moved its rows.
    const isOwn = destination.isRefresh && this.shown.hasSketches();
    const anchoring = rowOf(isOwn ? null : anchorId);
    const focusing = destination.keepsFocus
      ? departure.focused
      : focusId === anchorId && !isOwn
        ? anchoring
        : rowOf(focusId);
    const [anchor, focused] = await Promise.all([anchoring, focusing]);
    const top = Math.max(
      0,
      anchor !== null
        ? anchor - destination.anchorLine
        : destination.isRefresh
          ? departure.top
          : destination.top,
    );
    const focusAnchor = new FocusAnchor(this.shown, this.focusedRow, this.selection);
    let latest = TOP;
    let focusedName: string | undefined;
    await this.rows.openView(view, this.display.rowContent(), top, signal, async () => {
      // These rows may hold the edit that is in flight, and only its answer tells whether they do.
      await this.project.queue.answered();
      if (String(this.inputOf().keptIds) !== String(view.keptIds) && !signal.aborted)
        void this.show(this.destination() ?? TOP);
      focusAnchor.take();
      latest = this.here();
      focusedName = this.focused()?.name;
    });

    // What the user did while waiting still counts.
    const hasMoved = this.focusedRow() !== departure.focused;
    this.topRow.update((now) => Math.max(0, top + now - departure.top));
    if (destination.isRefresh) {
      // The rows may be of a later revision than the one in which the anchor was located.
      const held =
        isOwn || !latest.anchorId
          ? null
          : indexNear(this.shown, latest.anchorId, Math.round(this.topRow() + latest.anchorLine));
      if (held !== null) this.topRow.set(Math.max(0, held - latest.anchorLine));
      const leap = focusAnchor.regain(
        hasMoved ? null : focused,
        this.project.madeLatestChange() ? 'stay' : 'let go',
      );
      if (focusedName && this.focusedRow() === null && !this.project.madeLatestChange()) {
        this.notices.show(`Someone has deleted “${focusedName}”, or moved it out of this view.`);
      }
      if (leap !== null && isOwn) this.topRow.update((now) => Math.max(0, now + leap));
      return;
    }
    this.selection.update((selection) => (selection.range ? NO_SELECTION : selection));
    if (hasMoved) return;
    this.focusedRow.set(focused);
    const row = this.focused();
    if (!row) this.focusedTaskId.set(focused === null ? null : focusId);
    else if (destination.seeksBar) this.arrivals.next(row);
  }

  /** Null for a task that the server does not have yet. */
  private serverIdOf(taskId: string | null): string | null {
    const id = taskId && this.project.queue.realId(taskId);
    return id && !isTemporaryId(id) ? id : null;
  }
}

function selectionOf({ search, searchAction }: ViewState): RowSelection {
  return search && searchAction === 'select' ? { ...NO_SELECTION, every: 'marked' } : NO_SELECTION;
}

function taskIdOf(row: ProjectRow | undefined): string | null {
  return row?.data.task ? row.id : null;
}

/**
 * When the rows are quite different, only a focused task in sight is worth following. Otherwise start from
 * the top.
 */
function followingFocus({ anchorId, anchorLine, focusId }: Place): Place {
  return anchorId === focusId ? { top: 0, anchorId, anchorLine, focusId } : { ...TOP, focusId };
}
