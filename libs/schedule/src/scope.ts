import type { Plan } from '@longpole/plan';
import { Network } from './network/network';
import { Order } from './network/order';
import { microsoftProject } from './rules/microsoft-project';
import { primaveraP6 } from './rules/primavera-p6';
import type { Rules } from './rules/rules';
import { Calendars } from './work/calendars';
import { Roles } from './work/roles';
import { Workloads } from './work/workloads';

const RULES = { MICROSOFT_PROJECT: microsoftProject, PRIMAVERA_P6: primaveraP6 };

/** What every pass works from. It lasts until the settings or a calendar change. */
export class Scope {
  readonly rules: Rules;
  readonly network: Network;
  readonly order: Order;
  readonly calendars: Calendars;
  readonly workloads: Workloads;
  readonly roles: Roles;

  constructor(
    readonly plan: Plan,
    former?: Scope,
  ) {
    this.rules = RULES[plan.settings.rules](plan.settings);
    this.network = new Network(plan);
    this.order = former?.order.isCurrent ? former.order : new Order(this.network);
    this.calendars = new Calendars(plan);
    this.workloads = new Workloads(plan, this.rules, this.calendars);
    this.roles = new Roles(plan, this.calendars, this.workloads, former?.roles);
  }
}
