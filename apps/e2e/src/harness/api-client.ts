export interface GraphqlReply<Data> {
  data?: Data;
  errors?: { message: string; extensions?: Record<string, unknown> }[];
}

/** A caller of the API. */
export class ApiClient {
  constructor(
    public url = '',
    readonly headers: Record<string, string> = {},
  ) {}

  fetch(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    return fetch(this.url + path, { ...init, headers: { ...this.headers, ...init.headers } });
  }

  post(path: string, json: unknown): Promise<Response> {
    return this.fetch(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(json),
    });
  }

  /** The same server, as that user. */
  async signIn(name: string, password: string): Promise<ApiClient> {
    const response = await this.post('/session', { name, password });
    if (!response.ok) throw new Error(await response.text());
    return new ApiClient(this.url, { cookie: response.headers.getSetCookie()[0].split(';')[0] });
  }

  async request<Data>(query: string, variables?: object): Promise<GraphqlReply<Data>> {
    const response = await this.post('/graphql', { query, variables });
    return (await response.json()) as GraphqlReply<Data>;
  }

  /** Throws if the reply has errors. */
  async graphql<Data>(query: string, variables?: object): Promise<Data> {
    const { data, errors } = await this.request<Data>(query, variables);
    if (errors || !data) throw new Error(JSON.stringify(errors));
    return data;
  }

  upload(name: string, body: string | Uint8Array<ArrayBuffer>): Promise<Response> {
    return this.fetch(`/import?name=${encodeURIComponent(name)}`, { method: 'POST', body });
  }

  /** The id of the file's first project. */
  async import(name: string, body: string | Uint8Array<ArrayBuffer>): Promise<string> {
    const response = await this.upload(name, body);
    const reply = (await response.json()) as { projects: { id: string }[]; error?: string };
    if (response.status !== 201) throw new Error(reply.error);
    return reply.projects[0].id;
  }

  async createSample(): Promise<string> {
    return (
      await this.graphql<{ createSampleProject: { id: string } }>('mutation { createSampleProject { id } }')
    ).createSampleProject.id;
  }
}
