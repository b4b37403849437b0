/** Goes up only when a file of the former version would be read wrongly. A new fact needs no new version. */
export const VERSION = 1;
export const FORMAT_NAME = 'longpole';

/** Written as text, as columns of instants are. */
export const DATED_SETTINGS = ['start', 'finish', 'statusDate'];
