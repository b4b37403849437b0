import { inject, Injectable } from '@angular/core';
import type { DocumentNode } from 'graphql';
import { mutationOf } from './mutations';
import { OUTBOX } from './outbox';
import type { EditOrigin } from './tracked-edit';

type Variables = Record<string, unknown>;
/** The outbox adds the request id. */
export type Given<All> = Omit<All, 'requestId'>;

/** Sends through the outbox what is no edit of a plan: projects, members, users, tokens and saved views. */
@Injectable({ providedIn: 'root' })
export class ServerChanges {
  private readonly outbox = inject(OUTBOX);

  send<Answer>(document: DocumentNode, variables: Variables, origin: EditOrigin): Promise<Answer> {
    return this.outbox.send(origin, mutationOf(document, variables));
  }

  /** A request that holds a secret, or is answered with one, is never stored for a later page to send. */
  sendSecret<Answer>(document: DocumentNode, variables: Variables, origin: EditOrigin): Promise<Answer> {
    const mutation = mutationOf(document, variables);
    return this.outbox.send(
      origin,
      (requestId, signal) => this.outbox.sendMutation(mutation, requestId, signal) as Promise<Answer>,
    );
  }
}
