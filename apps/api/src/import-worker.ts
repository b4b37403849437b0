import { runImportWorker } from '@longpole/projects';

await runImportWorker();
