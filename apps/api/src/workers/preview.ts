import { previewJob, serveJob } from '@longpole/projects';

serveJob(previewJob);
