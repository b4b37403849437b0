import { exportJob, serveJob } from '@longpole/projects';

serveJob(exportJob);
