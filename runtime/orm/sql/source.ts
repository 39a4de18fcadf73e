import type { Column, Entity, Property, Table } from '../mapping/model.ts';
import { quoted } from './fragment.ts';

/** One use of an entity in a statement. With a table for each class, it has several aliases. */
export class Source {
  /** Whether the whole object is read, which needs the tables of its subclasses too. */
  isRead: boolean = false;
  private readonly aliases: Map<Table, string> = new Map();

  constructor(
    readonly entity: Entity,
    private readonly newAlias: (table: Table) => string,
    /** An outer join may have found no row for it. */
    readonly isOptional: boolean = false,
  ) {
    this.aliasOf(entity.table);
  }

  get key(): string[] {
    return this.qualify(this.entity.keyColumns, this.entity.table);
  }

  aliasOf(table: Table): string {
    const alias = this.aliases.get(table) ?? this.newAlias(table);
    this.aliases.set(table, alias);
    return alias;
  }

  qualify(columns: readonly Column[], table: Table): string[] {
    const alias = this.aliasOf(table);
    return columns.map(({ name }) => (alias ? `${alias}.${name}` : name));
  }

  columnsOf(property: Property): string[] {
    const { formula } = property.config;
    if (this.entity.identity.some((part) => part === property))
      return this.qualify(property.columns, this.entity.table);
    if (formula === undefined) return this.qualify(property.columns, property.owner.table);
    const own = (word: string): Column[] =>
      property.owner.table.columns.filter(({ name }) => name === word.toLowerCase());
    return [
      `(${formula.replace(/'[^']*'|(?<![.\w])\w+(?![.\w(])/g, (word) => this.qualify(own(word), property.owner.table)[0] ?? word)})`,
    ];
  }

  /** Leaves out the rows of the other classes that share its table. */
  get classFilter(): string | null {
    const { discriminator, parent, family, table } = this.entity;
    if (!discriminator || !parent) return null;
    const values = family.map(({ discriminatorValue }) => quoted(discriminatorValue));
    const [column] = this.qualify([discriminator], table);
    return values.length === 1 ? `${column}=${values[0]}` : `${column} in (${values.join(', ')})`;
  }

  get table(): string {
    return `${this.entity.table.name} ${this.aliasOf(this.entity.table)}`;
  }

  /** The joins to the tables of its superclasses and subclasses. */
  get hierarchy(): string {
    const { table: own, tables, family, keyColumns } = this.entity;
    if (family.length === 1 && tables.length === 1) return '';
    const below = family.map(({ table }) => table).filter((table) => this.isRead || this.aliases.has(table));
    const others = [...new Set([...tables.toReversed(), ...below])].filter((table) => table !== own);
    return others
      .map((table) => {
        const kind = tables.includes(table) && !this.isOptional ? 'join' : 'left join';
        return ` ${kind} ${table.name} ${this.aliasOf(table)} on ${matching(this.key, this.qualify(keyColumns, table))}`;
      })
      .join('');
  }
}

export function matching(left: readonly string[], right: readonly string[]): string {
  return left.map((column, index) => `${column}=${right[index]}`).join(' and ');
}
