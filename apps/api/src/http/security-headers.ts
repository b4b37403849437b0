import type { RequestHandler } from 'express';
import helmet from 'helmet';

const SELF = "'self'";

/** Angular adds its components' styles as it goes, so those alone may be inline. */
const POLICY = {
  defaultSrc: [SELF],
  styleSrc: [SELF, "'unsafe-inline'"],
  imgSrc: [SELF, 'data:', 'blob:'],
  fontSrc: [SELF, 'data:'],
  workerSrc: [SELF, 'blob:'],
  objectSrc: ["'none'"],
  baseUri: [SELF],
  formAction: [SELF],
  frameAncestors: [SELF],
};

export const securityHeaders: RequestHandler = helmet({
  contentSecurityPolicy: { useDefaults: false, directives: POLICY },
  // Under the stricter default, a browser sends the app's own forms with a null origin.
  referrerPolicy: { policy: 'same-origin' },
  // TLS ends at a proxy, whose operator knows whether it is there for good.
  strictTransportSecurity: false,
});
