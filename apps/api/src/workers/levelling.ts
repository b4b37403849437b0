import { levellingJob, serveJob } from '@longpole/projects';

void serveJob(levellingJob);
