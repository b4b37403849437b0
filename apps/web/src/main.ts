import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideLongpole } from '@longpole/client';
import { App } from './app';
import { providePages } from './pages';

bootstrapApplication(App, {
  providers: [provideBrowserGlobalErrorListeners(), provideLongpole(), providePages()],
}).catch(console.error);
