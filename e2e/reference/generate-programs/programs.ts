import type { Dice } from './dice.ts';
import type { Model } from './domain-model.ts';

const PREAMBLE = [
  'def log = [], ids = ResetController.ids',
  'def c = Team.get(ids.red), d = Team.get(ids.blue), s = Member.get(ids.ann)',
];

/** Writes random actions over a model: `c` and `d` are teams, and `s` is a member. */
export class Programs {
  constructor(
    private readonly dice: Dice,
    private readonly model: Model,
  ) {}

  action(name: string): string {
    const { dice } = this;
    const blocks = Array.from({ length: dice.between(1, 2) }, () =>
      dice.chance(85) ? this.transaction() : this.steps(1, 3),
    );
    const body = [...PREAMBLE, ...blocks.flat(), 'render log.toString()'];
    return `    def ${name}() {\n${body.map((line) => `        ${line}\n`).join('')}    }\n`;
  }

  private transaction(): string[] {
    const { dice } = this;
    // Only at the start is it certain that the outer transaction holds no lock that the inner one would wait for.
    const rival = dice.chance(12)
      ? [`Team.withNewTransaction { Member.get(ids.${dice.pick(['ann', 'bob'])})?.rank = 7 }`]
      : [];
    const ending = dice.chance(8) ? ['status.setRollbackOnly()'] : [];
    const lines = [...rival, ...this.steps(2, 5), ...ending];
    return ['Team.withTransaction { status ->', ...lines.map((line) => `    ${line}`), '}'];
  }

  private steps(least: number, most: number): string[] {
    const { dice } = this;
    const kinds = [
      this.changes,
      this.changes,
      this.changes,
      this.operations,
      this.operations,
      this.reads,
      this.queries,
      this.nestings,
    ];
    return Array.from({ length: dice.between(least, most) }, () =>
      dice.pick(
        dice
          .pick(kinds)
          .call(this)
          .filter((step) => step !== false),
      ),
    );
  }

  private changes(): (string | false)[] {
    const { dice, model } = this;
    const { has, backReference } = model;
    const team = dice.pick(['c', 'd']);
    return [
      `${team}.name = ${dice.pick([dice.name(), dice.name(), "'blue'", 'null'])}`,
      `s.rank = ${dice.pick([1, 3, 5, 99])}`,
      's.promote()',
      `s.port = ${dice.pick(['null', 'Port.get(ids.wick)', 'Port.load(ids.wick)', `new Port(town: ${dice.name()})`])}`,
      `${team}.addToMembers(s = new Member(name: ${dice.name()}, rank: 1))`,
      `${team}.addToMembers(name: ${dice.name()}, rank: 2)`,
      'c.removeFromMembers(s)',
      'c.removeFromMembers(s); d.addToMembers(s)',
      'c.members?.clear()',
      `d = new Team(name: ${dice.name()})`,
      (backReference === 'belongsTo' || backReference === 'property') && `s.team = ${team}`,
      has.tags &&
        dice.pick([
          `${team}.addToTags(label: ${dice.name()})`,
          'c.tags?.clear()',
          "d.addToTags(Tag.findByLabel('old'))",
        ]),
      has.profile &&
        dice.pick([
          `d.profile = new Profile(motto: ${dice.name()}, team: d)`,
          `c.profile?.motto = ${dice.name()}`,
        ]),
      has.nicknames &&
        dice.pick([
          `s.addToNicknames(${dice.name()})`,
          "s.removeFromNicknames('annie')",
          `s.nicknames = [${dice.name()}]`,
        ]),
      has.address &&
        dice.pick([`s.address?.street = ${dice.name()}`, `s.address = new Address(street: ${dice.name()})`]),
      has.captain && `Captain.get(ids.bob)?.stripes = ${dice.between(2, 4)}`,
    ];
  }

  private operations(): string[] {
    const { dice } = this;
    const object = dice.pick(['c', 'd', 's']);
    const flush = dice.pick(['', 'flush: true']);
    return [
      `log << (${object}.save(${flush}) != null)`,
      `log << (${object}.save(${flush}) != null)`,
      `log << ${object}.validate()`,
      `${object}.delete(${flush})`,
      `${object}.${dice.pick(['discard', 'discard', 'attach', 'refresh', 'lock'])}()`,
      `${object} = ${object}.merge(${flush}) ?: ${object}`,
      `Team.withSession { it.${dice.pick(['flush', 'flush', 'clear'])}() }`,
    ];
  }

  private reads(): (string | false)[] {
    const { dice, model } = this;
    const object = dice.pick(['c', 'd', 's']);
    return [
      `log << ${object}.${dice.pick(['isDirty()', 'isAttached()', 'version', 'dirtyPropertyNames'])}`,
      `log << ${dice.pick(['c', 'd'])}.members?.${dice.pick(['size()', 'collect { it?.name }?.sort()'])}`,
      'log << s.port?.town',
      `s = Member.${dice.pick(['get', 'read', 'load', 'lock'])}(ids.${dice.pick(['ann', 'bob'])}) ?: s`,
      `c = Team.${dice.pick(['get', 'read'])}(ids.red) ?: c`,
      model.has.tags && 'log << c.tags?.size()',
    ];
  }

  private queries(): string[] {
    const rank = this.dice.between(0, 3);
    return [
      `log << Member.countByRankGreaterThan(${rank})`,
      "log << Team.list(sort: 'id')*.name",
      `log << Member.findAllByRankLessThanEquals(${rank}, [sort: 'id'])*.rank`,
      "log << Team.findByName('red')?.name",
      `log << Member.where { rank > ${rank} }.list(sort: 'id')*.name`,
      `log << Team.withCriteria { members { ge 'rank', ${rank} }; order 'id' }*.name`,
      "log << Member.executeQuery('select sum(m.rank) from Member m')",
      "log << Team.executeQuery('select distinct t from Team t left join fetch t.members order by t.id')*.name",
      `log << Port.executeUpdate('update Port set town = :town where id = :id', [town: ${this.dice.name()}, id: ids.oban])`,
    ];
  }

  private nestings(): string[] {
    const { dice } = this;
    const change = dice.pick(this.changes().filter((step) => step !== false));
    return [
      `Team.withTransaction { ${change} }`,
      `try { Team.withTransaction { ${change}; throw new IllegalStateException() } } catch (IllegalStateException e) { log << 'caught' }`,
      `Team.withNewTransaction { new Port(town: ${dice.name()}).save(); log << Member.count() }`,
      'Team.withNewSession { log << Member.get(ids.ann)?.rank }',
      `try { Team.withSession { it.flush() } } catch (RuntimeException e) { log << e.class.simpleName }`,
    ];
  }
}
