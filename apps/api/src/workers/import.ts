import { importJob, serveJob } from '@longpole/projects';

void serveJob(importJob);
