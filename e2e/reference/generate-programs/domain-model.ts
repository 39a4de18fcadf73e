import type { Dice } from './dice.ts';

/** A random variation on teams, their members, and what members point at. */
export interface Model {
  readonly shape: 'Set' | 'List' | 'Collection';
  /** How a member knows its team. */
  readonly backReference: 'belongsTo' | 'property' | 'owner-only' | 'none';
  readonly has: Readonly<Record<'tags' | 'profile' | 'nicknames' | 'address' | 'captain', boolean>>;
  readonly files: Readonly<Record<string, string>>;
}

function domainClass(
  head: string,
  lines: readonly (string | false)[],
  mapping: readonly (string | false)[] = [],
): string {
  const block = mapping.filter(Boolean).map((line) => `        ${line}\n`);
  const body = lines.filter(Boolean).map((line) => `    ${line}\n`);
  return `package demo\n\nclass ${head} {\n${body.join('')}${block.length > 0 ? `    static mapping = {\n${block.join('')}    }\n` : ''}}\n`;
}

function classMapping(dice: Dice): (string | false)[] {
  return [
    dice.chance(15) && `id generator: '${dice.pick(['identity', 'sequence'])}'`,
    dice.chance(10) && 'version false',
    dice.chance(15) && 'dynamicUpdate true',
  ];
}

export function randomModel(dice: Dice): Model {
  const shape = dice.pick(['Set', 'Set', 'List', 'Collection'] as const);
  const backReference = dice.pick(['belongsTo', 'belongsTo', 'property', 'owner-only', 'none'] as const);
  const [tags, profile, nicknames, address, captain] = [50, 40, 35, 30, 35].map((percent) =>
    dice.chance(percent),
  );
  const has = {
    tags: !!tags,
    profile: !!profile,
    nicknames: !!nicknames,
    address: !!address,
    captain: !!captain,
  };
  const teamMany = ['members: Member', ...(has.tags ? ['tags: Tag'] : [])];
  const membersMapping = dice.pick([
    '',
    '',
    "cascade: 'all-delete-orphan'",
    "cascade: 'all'",
    'batchSize: 3',
    'lazy: false',
    "fetch: 'join'",
  ]);
  const portMapping = dice.pick([
    '',
    '',
    "cascade: 'none'",
    "cascade: 'all'",
    'lazy: false',
    "fetch: 'join'",
  ]);

  const team = [
    'String name',
    shape !== 'Set' && `${shape} members`,
    `static hasMany = [${teamMany.join(', ')}]`,
    has.profile && 'static hasOne = [profile: Profile]',
    `static constraints = { name ${dice.pick(['unique: true', 'maxSize: 20'])}${has.profile ? '; profile nullable: true' : ''} }`,
  ];
  const member = [
    'String name',
    'Integer rank',
    'Port port',
    has.address && 'Address address',
    has.address && "static embedded = ['address']",
    has.nicknames && 'static hasMany = [nicknames: String]',
    {
      belongsTo: 'static belongsTo = [team: Team]',
      property: 'Team team',
      'owner-only': 'static belongsTo = Team',
      none: '',
    }[backReference],
    `static constraints = { rank max: 9; port nullable: true${has.address ? '; address nullable: true' : ''}${backReference === 'property' ? '; team nullable: true' : ''} }`,
    'void promote() { rank += 1 }',
    dice.chance(20) && 'def beforeUpdate() { name = name.toUpperCase(); true }',
  ];
  const classes = {
    Team: domainClass('Team', team, [
      ...classMapping(dice),
      membersMapping !== '' && `members ${membersMapping}`,
    ]),
    Member: domainClass('Member', member, [
      ...classMapping(dice),
      portMapping !== '' && `port ${portMapping}`,
      has.captain && dice.chance(40) && 'tablePerHierarchy false',
    ]),
    Port: domainClass('Port', ['String town'], classMapping(dice)),
    ...(has.tags && {
      Tag: domainClass('Tag', ['String label', 'static hasMany = [teams: Team]', 'static belongsTo = Team']),
    }),
    ...(has.profile && { Profile: domainClass('Profile', ['String motto', 'Team team']) }),
    ...(has.captain && { Captain: domainClass('Captain extends Member', ['Integer stripes = 1']) }),
  };
  const files = Object.fromEntries(
    Object.entries(classes).map(([name, text]) => [`grails-app/domain/demo/${name}.groovy`, text]),
  );
  if (has.address) files['src/main/groovy/demo/Address.groovy'] = domainClass('Address', ['String street']);
  return { shape, backReference, has, files };
}

/** Empties the tables and fills them again, before each program. */
export function resetController({ has }: Model): string {
  const seeds = [
    "def oban = new Port(town: 'Oban').save(), wick = new Port(town: 'Wick').save()",
    "def red = new Team(name: 'red'), blue = new Team(name: 'blue')",
    "def ann = new Member(name: 'ann', rank: 1, port: oban)",
    `def bob = new ${has.captain ? 'Captain' : 'Member'}(name: 'bob', rank: 2)`,
    has.nicknames && "ann.addToNicknames('annie')",
    has.address && "ann.address = new Address(street: 'Quay')",
    has.profile && "red.profile = new Profile(motto: 'go', team: red)",
    has.tags && "red.addToTags(label: 'old')",
    'red.addToMembers(ann).addToMembers(bob).save(failOnError: true)',
    'blue.save(flush: true, failOnError: true)',
    'ids = [red: red.id, blue: blue.id, ann: ann.id, bob: bob.id, oban: oban.id, wick: wick.id]',
  ];
  return `package demo

class ResetController {
    static Map ids
    def dataSource

    def index() {
        def sql = new groovy.sql.Sql(dataSource)
        sql.execute 'truncate team, member, port${has.tags ? ', tag' : ''} restart identity cascade'
        sql.execute 'alter sequence if exists hibernate_sequence restart with 20'
        Team.withTransaction {
${seeds.flatMap((line) => (line ? `            ${line}\n` : [])).join('')}        }
        render 'seeded'
    }
}
`;
}
