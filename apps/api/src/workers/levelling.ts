import { levellingJob, serveJob } from '@longpole/projects';

serveJob(levellingJob);
