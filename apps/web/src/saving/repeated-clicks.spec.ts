import { ignoreRepeatedClicks } from './repeated-clicks';

/** How many clicks of a double click reach the element with the id `target`. */
function clicksHeardIn(html) {
  document.body.innerHTML = html;
  const target = document.getElementById('target');
  const heard = jest.fn();
  target.addEventListener('click', heard);
  for (const detail of [1, 2]) target.dispatchEvent(new MouseEvent('click', { detail, bubbles: true }));
  return heard.mock.calls.length;
}

beforeAll(ignoreRepeatedClicks);

it.each([
  ['a button', 1, '<button id="target"></button>'],
  ['the icon in a button', 1, '<button><i id="target"></i></button>'],
  ['the backdrop of a dialog', 1, '<div id="target" class="cdk-overlay-backdrop"></div>'],
  ['a button that is meant to repeat', 2, '<button id="target" data-repeatable></button>'],
  ['a button in the chart', 2, '<lp-gantt><button id="target"></button></lp-gantt>'],
  ['text', 2, '<p id="target"></p>'],
])('counts a double click on %s as %i', (_, count, html) => {
  expect(clicksHeardIn(html)).toBe(count);
});
