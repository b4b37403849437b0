import { previewJob, serveJob } from '@longpole/projects';

void serveJob(previewJob);
