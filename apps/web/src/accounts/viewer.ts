import { inject, Injectable } from '@angular/core';
import { AccountApi } from '@longpole/client';
import { remote } from '../ui/remote';

/** Who is signed in: null on a server without accounts, and undefined until that is known. */
@Injectable({ providedIn: 'root' })
export class Viewer {
  private readonly api = inject(AccountApi);
  private readonly answer = remote(
    () => true,
    () => this.api.viewer(),
  );

  readonly user = this.answer.value;
  readonly reload = this.answer.reload;
}
