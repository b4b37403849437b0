// Writes GraphiQL as a page and a script, since the content security policy allows no inline one.
import { mkdir, writeFile } from 'node:fs/promises';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';

const FIRST_QUERY = `{
  projects {
    name
    finish
    rows(view: { search: "critical = true" }, limit: 5) {
      rows {
        task {
          name
          start
          finish
        }
      }
    }
  }
}
`;

export async function writeExplorer(folder) {
  const page = renderGraphiQL({
    title: 'Longpole API',
    logo: ' ',
    favicon: '/icon.svg',
    endpoint: '/graphql',
    subscriptionsProtocol: 'WS',
    credentials: 'same-origin',
    defaultQuery: FIRST_QUERY,
  });
  const from = page.indexOf('<script>');
  const to = page.lastIndexOf('</script>');
  await mkdir(folder, { recursive: true });
  await writeFile(`${folder}/graphiql.js`, page.slice(from + '<script>'.length, to));
  await writeFile(
    `${folder}/index.html`,
    `${page.slice(0, from)}<script src="graphiql.js">${page.slice(to)}`,
  );
}
