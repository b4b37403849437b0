import { exportJob, serveJob } from '@longpole/projects';

void serveJob(exportJob);
