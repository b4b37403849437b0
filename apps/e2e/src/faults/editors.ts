import { addUser, PASSWORD, setMember } from '../harness/team';
import { drag } from '../pages/box';
import { ProjectListPage } from '../pages/project-list-page';
import type { Office } from './office';

/** One editor, form or upload, and an edit to make in it. `TAG` in a text stands for the office's tag. */
export interface EditorCase {
  name: string;
  prepare?(office: Office): Promise<unknown>;
  /** See `Office.visit`. */
  at?: string;
  /** What to click to bring it up, or the way to. */
  open?: string[] | ((office: Office) => Promise<unknown>);
  /** The texts to type, by their boxes' labels. The first is what must not be lost. */
  fill?: Record<string, string>;
  /** The button that submits it, or the way to. Without either, Tab does. */
  submit?: string | ((office: Office) => Promise<unknown>);
  /** A colleague's edit of the same thing. Without it, the colleague changes something else. */
  clash?: object;
  /** How often the edit has been saved. Without it, the project's revisions are counted. */
  count?(office: Office): Promise<number>;
  /** What Longpole JSON holds once it is saved, if that is not the first text. */
  stored?: string;
  /** Its request holds a secret or a file, so a later page cannot send it again. */
  isNotStored?: boolean;
}

const changeDig = (changes: object) => ({ updateTask: { id: 1, changes } });
const changeCrane = (changes: object) => ({ updateResource: { id: 1, changes } });
const changeLink = { updateDependency: { id: 1, changes: { lag: '9d' } } };
const inPanel = { at: '?panel=details', open: ['Dig'] };
const more = (item: string) => ['More commands', item];

/** Counts the items of a list in the API that have this name. */
function countOf(list: string, name: string) {
  return async ({ api, projectId, tag }: Office) => {
    const answer = JSON.stringify(await api.graphql(`{ ${list.replace('ID', projectId)} }`));
    return answer.split(`"${name.replace('TAG', tag)}"`).length - 1;
  };
}

/** For a list that had two items, of which one should go. */
function removalsFrom(list: string, name: string) {
  return async (office: Office) => 2 - (await countOf(list, name)(office));
}

const MEMBERS = 'project(id: ID) { members { role } }';

async function addMembers({ api, projectId }: Office) {
  for (const name of ['ben', 'cy']) await setMember(api, projectId, name, 'EDITOR');
}

async function addTokens({ api, tag }: Office) {
  for (let made = 0; made < 2; made++)
    await api.graphql(`mutation { createToken(name: "${tag}") { secret } }`);
}

async function openCell({ project }: Office) {
  await project.grid.cell('Dig', 'duration').dblclick();
}

/** The link needs a lag, so that some of it is clear of the bars' handles. */
async function openLink({ page, project }: Office) {
  await project.timeline.links.first().waitFor({ state: 'attached' });
  const point = await project.timeline.links.first().evaluate((path: SVGPathElement) => {
    const { x, y } = path
      .getPointAtLength(path.getTotalLength() / 2)
      .matrixTransform(path.getScreenCTM() ?? undefined);
    return { x, y };
  });
  await page.mouse.dblclick(point.x, point.y);
}

function paste({ page }: Office) {
  return page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Name\tDuration\nShore up\t2d');
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
}

async function chooseFile({ page, tag }: Office) {
  await new ProjectListPage(page).choose(`${tag}.csv`, 'Name,Duration\nDig,2d\n');
}

// prettier-ignore
export const EDITORS: EditorCase[] = [
  { name: 'a cell', open: openCell, fill: { Duration: '17d' }, stored: '8160', clash: changeDig({ duration: '9d' }) },
  { name: 'a new task', open: ['Dig', 'Add task'], fill: { Task: 'Shore up' } },
  { name: 'a drag', submit: ({ page, project }) => drag(page, project.timeline.bar('Lift'), 160, 0) },
  { name: 'a command', open: ['Lift'], submit: 'Delete task' },
  { name: 'notes in the panel', ...inPanel, fill: { Notes: 'Mind the gas main' }, clash: changeDig({ notes: 'Theirs' }) },
  { name: 'a lag in the panel', ...inPanel, fill: { 'Lag of the link with Pour': '17d' }, stored: '8160', clash: changeLink },
  { name: 'a split in the panel', ...inPanel, fill: { 'Split on': '9 Jan' }, stored: 'segments' },
  { name: 'an assignment', ...inPanel, fill: { 'Units, %': '37' }, stored: '0.37', clash: { updateAssignment: { id: 1, changes: { units: 2 } } } },
  { name: 'a flag', ...inPanel, open: ['Dig', 'Add a flag…'], fill: { Name: 'Permit' }, submit: 'Add' },
  { name: 'a marker', open: ({ project }) => project.timeline.element.getByText('Audit').dblclick(), fill: { Name: 'Survey' }, submit: 'Save', clash: { updateMarker: { id: 1, changes: { name: 'Theirs' } } } },
  { name: 'project settings', open: more('Project settings…'), fill: { Name: 'Slipway' }, submit: 'Save', clash: { updateProject: { name: 'Theirs' } } },
  { name: 'a calendar', open: more('Calendars…'), fill: { Name: 'Site hours' }, submit: 'Save', clash: { updateCalendar: { id: 1, changes: { name: 'Theirs' } } } },
  { name: 'a new calendar', open: [...more('Calendars…'), 'Add a week', 'Remove Summer hours', 'New'], fill: { Name: 'Nights' }, submit: 'Save' },
  { name: 'a new task type', open: more('Task types…'), fill: { 'Name of a new type': 'Inspection' }, submit: 'Add' },
  { name: 'a task type', open: more('Task types…'), fill: { Name: 'Groundwork' }, clash: { updateTaskType: { id: 1, changes: { name: 'Theirs' } } } },
  { name: 'many tasks', open: ['Dig', ...more('Change many tasks…')], fill: { 'New value': '17d' }, stored: '8160', submit: 'Apply', clash: changeDig({ duration: '9d' }) },
  { name: 'a baseline', open: ['Tracking', 'Save a baseline…'], fill: { Name: 'Tender' }, submit: 'Save' },
  { name: 'the status date', open: ['Tracking', 'Set the status date…'], fill: { 'Status date': '2047-01-10' }, submit: 'Set', clash: { updateProject: { statusDate: '2047-01-09T17:00' } } },
  { name: 'a new custom field', open: more('Custom fields…'), fill: { Name: 'Tonnes' }, submit: 'Add' },
  { name: 'a custom field', open: [...more('Custom fields…'), 'Area Text'], fill: { Name: 'Zone' }, submit: 'Save', clash: { updateCustomField: { id: 1, changes: { name: 'Theirs' } } } },
  { name: 'a link', prepare: (office) => office.edit({ updateDependency: { id: 1, changes: { lag: '2d' } } }), open: openLink, fill: { Lag: '17d' }, stored: '8160', submit: 'Save', clash: changeLink },
  { name: 'a paste', open: ['Dig'], submit: paste },
  { name: 'a saved view', open: ['Views', 'Save this view…'], fill: { Name: 'Look ahead' }, submit: 'Save', count: countOf('project(id: ID) { savedViews { name } }', 'Look ahead') },
  { name: 'levelling', open: ['Level resources', 'Preview'], submit: 'Apply' },
  { name: 'the resource sheet', at: 'resources/sheet', fill: { Rate: '73.25' }, clash: changeCrane({ rate: 9 }) },
  { name: 'a resource', at: 'resources/sheet', open: ['Availability, deliveries and rates'], fill: { Name: 'Tower crane' }, submit: 'Save', clash: changeCrane({ name: 'Theirs' }) },
  { name: 'a booking', at: 'resources/board', open: ({ page }) => page.locator('lp-resource-board').getByText('Lift').dblclick(), fill: { Name: 'Hoist' }, submit: 'Save', clash: { updateTask: { id: 3, changes: { name: 'Theirs' } } } },
  { name: 'a new project', at: '/', open: ['New project'], fill: { Name: 'Depot TAG' }, submit: 'Create', count: countOf('projects { name }', 'Depot TAG') },
  { name: 'an upload', at: '/', open: chooseFile, submit: 'Import', count: countOf('projects { name }', 'TAG'), isNotStored: true },
  { name: 'a new member', at: 'members', fill: { User: 'ben' }, submit: 'Add member', count: countOf(MEMBERS, 'VIEWER') },
  { name: 'removing a member', prepare: addMembers, at: 'members', submit: 'Remove ben', count: removalsFrom(MEMBERS, 'EDITOR') },
  { name: 'a new token', at: '/account', fill: { 'What it is for': 'TAG' }, submit: 'Make a token', count: countOf('tokens { name }', 'TAG'), isNotStored: true },
  { name: 'revoking a token', prepare: addTokens, at: '/account', submit: 'Revoke TAG', count: removalsFrom('tokens { name }', 'TAG') },
  { name: 'a new user', at: '/users', fill: { Name: 'uTAG', 'First password': PASSWORD }, submit: 'Add user', count: countOf('users { name }', 'uTAG'), isNotStored: true },
  { name: 'removing a user', prepare: ({ api, tag }) => addUser(api, `u${tag}`), at: '/users', open: ['Remove uTAG'], submit: 'Remove', count: async (office) => 1 - (await countOf('users { name }', 'uTAG')(office)) },
];
