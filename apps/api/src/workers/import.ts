import { importJob, serveJob } from '@longpole/projects';

serveJob(importJob);
