import type { Caller } from '@longpole/accounts';
import { PlanError } from '@longpole/plan';
import type { SavedView, SavedViewStore } from '@longpole/store';
import { missingProject } from './open-project';

const MOST_VIEWS = 200;
const LONGEST_DEFINITION = 200_000;

/** A private view saved without accounts goes to the administrators, as the projects do. */
const isFor = (caller: Caller, { shared, userId }: SavedView): boolean =>
  shared || (userId === null ? caller.isAdministrator : userId === caller.userId);

/** `saveView` in the GraphQL schema describes each. */
interface ViewToSave extends Pick<SavedView, 'name' | 'shared' | 'definition'> {
  id?: string | null;
  baseVersion?: number | null;
  requestId?: string | null;
}

/** The view that this one replaces, if any. It throws unless the caller may save it among these. */
function checkAmong(
  views: SavedView[],
  projectId: number,
  caller: Caller,
  view: ViewToSave,
): SavedView | undefined {
  const { name, shared, baseVersion } = view;
  const former = views.find(({ id }) => String(id) === view.id);
  if (view.id != null && !former)
    throw new PlanError('NOT_FOUND', 'There is no such view. It may have been deleted.');
  if (shared || former?.shared) caller.requireRole(String(projectId), 'EDITOR');
  if (former && baseVersion != null && baseVersion !== former.version) {
    throw new PlanError('CONFLICT', `The view "${former.name}" has been saved again since you opened it.`);
  }
  const alike = views.filter((other) => other !== former && other.shared === shared);
  if (alike.some((other) => other.name === name))
    throw new PlanError('INVALID', `There is already a view "${name}".`);
  if (alike.length >= MOST_VIEWS) {
    throw new PlanError(
      'INVALID',
      `A project may have ${MOST_VIEWS} shared views, and as many private ones for each user.`,
    );
  }
  return former;
}

/** The views that people keep: any member's own, and those that editors share. */
export class SavedViews {
  constructor(private readonly shelf: SavedViewStore) {}

  async list(projectId: number, caller: Caller): Promise<SavedView[]> {
    return (await this.shelf.of(projectId))
      .filter((view) => isFor(caller, view))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  }

  /** With an id, it replaces that view. */
  async save(projectId: number, caller: Caller, view: ViewToSave): Promise<SavedView> {
    const { shared, definition } = view;
    const name = view.name.trim();
    if (!/^[^\p{Cc}\p{Cs}]{1,200}$/u.test(name))
      throw new PlanError('INVALID', 'A view needs a name of up to 200 characters.');
    if (definition.length > LONGEST_DEFINITION || /[\0\p{Cs}]/u.test(definition)) {
      throw new PlanError('INVALID', "A view's definition may have at most 200,000 characters, and no NUL.");
    }
    const fields = { projectId, name, shared, definition, userId: shared ? null : (caller.userId ?? null) };
    const request = caller.request(`saveView ${projectId}`, view.requestId);
    const saved = await this.shelf.exclusively(projectId, request, async (shelf) => {
      const views = (await shelf.of(projectId)).filter((each) => isFor(caller, each));
      const former = checkAmong(views, projectId, caller, { ...view, name });
      const { id, version } = await shelf.put({ ...fields, id: former?.id });
      return { id, version };
    });
    if (!saved) throw missingProject();
    return { ...fields, ...saved };
  }

  async remove(projectId: number, caller: Caller, id: string): Promise<boolean> {
    const view = (await this.list(projectId, caller)).find((each) => String(each.id) === id);
    if (view?.shared) caller.requireRole(String(projectId), 'EDITOR');
    if (view) await this.shelf.exclusively(projectId, undefined, (shelf) => shelf.remove(view.id));
    return view !== undefined;
  }
}
