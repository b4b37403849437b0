import { bootstrapApplication } from '@angular/platform-browser';
import { Plan } from './plan';
import { Tour } from './tour/tour';

void bootstrapApplication(location.search === '?tour' ? Tour : Plan);
