type Attributes = Readonly<Record<string, string | number>>;

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const PAINT = ['fill', 'stroke'];
const SHAPE_STYLES = [
  ...['stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin', 'opacity', 'paint-order'],
  ...['font-family', 'font-size', 'font-weight', 'text-anchor', 'dominant-baseline'],
];
const RING = /^(.+\)) 0px 0px 0px ([\d.]+)px/;
/** A value may be thousands of characters long, and a card shows its first few. */
const MOST_CHARACTERS = 2000;

export function svgElement(name: string, attributes: Attributes, text?: string): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes))
    element.setAttribute(key, typeof value === 'number' ? String(Math.round(value * 100) / 100) : value);
  // XML has no way to write a control character.
  if (text !== undefined) element.textContent = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return element;
}

/** Copies what the browser has laid out into SVG, in the coordinates of the viewport. */
export class Drawing {
  readonly #palette = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  #clips = 0;

  of(element: Element): SVGElement {
    const style = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    const group = svgElement('g', style.opacity === '1' ? {} : { opacity: style.opacity });
    if (style.display === 'none' || style.visibility === 'hidden' || style.clipPath !== 'none') return group;
    if (element instanceof SVGSVGElement) return this.#shapes(element, box);

    const radius = Math.min(parseFloat(style.borderTopLeftRadius), box.height / 2);
    const outline = { x: box.x, y: box.y, width: box.width, height: box.height, rx: radius };
    const background = this.#paint('fill', style.backgroundColor);
    if (background.fill !== 'none') group.append(svgElement('rect', { ...outline, ...background }));

    const inside = style.overflow === 'visible' ? group : this.#clipped(group, outline);
    for (const child of element.childNodes) {
      if (child instanceof Element) inside.append(this.of(child));
      else if (child instanceof Text) inside.append(...this.#lines(child, element));
    }
    group.append(...this.#borders(style, box, outline));
    return group;
  }

  #clipped(group: SVGElement, outline: Attributes): SVGElement {
    const id = `clip-${++this.#clips}`;
    group.appendChild(svgElement('clipPath', { id })).append(svgElement('rect', outline));
    return group.appendChild(svgElement('g', { 'clip-path': `url(#${id})` }));
  }

  #borders(
    style: CSSStyleDeclaration,
    { top, right, bottom, left }: DOMRect,
    outline: Attributes,
  ): SVGElement[] {
    const stroke = (colour: string, width: string, kind: string = 'solid'): Attributes => ({
      fill: 'none',
      ...this.#paint('stroke', colour),
      'stroke-width': parseFloat(width),
      ...(kind !== 'solid' && { 'stroke-dasharray': kind === 'dotted' ? '1 3' : '4 3' }),
    });
    const ends = {
      top: [left, top, right, top],
      right: [right, top, right, bottom],
      bottom: [left, bottom, right, bottom],
      left: [left, top, left, bottom],
    } as const;
    const sides = SIDES.flatMap((side) => {
      const value = (part: string): string => style.getPropertyValue(`border-${side}-${part}`);
      return parseFloat(value('width')) > 0
        ? [{ side, look: stroke(value('color'), value('width'), value('style')) }]
        : [];
    });

    const [, ringColour, ringWidth = '0'] = RING.exec(style.boxShadow) ?? [];
    const ring = ringColour ? [svgElement('rect', { ...outline, ...stroke(ringColour, ringWidth) })] : [];
    if (sides.length === SIDES.length)
      return [...ring, svgElement('rect', { ...outline, ...sides[0]?.look })];
    const lines = sides.map(({ side, look }) => {
      const [x1, y1, x2, y2] = ends[side];
      return svgElement('line', { x1, y1, x2, y2, ...look });
    });
    return [...ring, ...lines];
  }

  #lines(node: Text, parent: Element): SVGElement[] {
    const style = getComputedStyle(parent);
    const isStruck = [parent, parent.parentElement].some(
      (each) => each && getComputedStyle(each).textDecorationLine.includes('line-through'),
    );
    if (this.#palette) this.#palette.font = `${style.fontSize} ${style.fontFamily}`;
    const ascent = this.#palette?.measureText('').fontBoundingBoxAscent ?? parseFloat(style.fontSize);
    return linesOf(node).map(({ text, left, right, top }) =>
      svgElement(
        'text',
        {
          x: left,
          y: top + ascent,
          textLength: right - left,
          'font-family': style.fontFamily,
          'font-size': style.fontSize,
          'font-weight': style.fontWeight,
          'font-style': style.fontStyle,
          style: 'font-variant-ligatures: none',
          ...this.#paint('fill', style.color),
          ...(isStruck && { 'text-decoration': 'line-through' }),
        },
        style.textTransform === 'uppercase' ? text.toUpperCase() : text,
      ),
    );
  }

  /** A drawing that is SVG already takes its styles along as attributes. */
  #shapes(svg: SVGSVGElement, { x, y, width, height }: DOMRect): SVGElement {
    const copy = (element: Element): SVGElement => {
      const style = getComputedStyle(element);
      const own = [...element.attributes].filter(
        ({ name }) => !/^(class|style|role|xmlns|aria-|data-)/.test(name),
      );
      const shape = svgElement(element.localName, {
        ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
        ...Object.fromEntries(SHAPE_STYLES.map((name) => [name, style.getPropertyValue(name)])),
        ...Object.assign({}, ...PAINT.map((name) => this.#paint(name, style.getPropertyValue(name)))),
      });
      for (const child of element.childNodes) {
        if (child instanceof Element) shape.append(copy(child));
        else if (child instanceof Text) shape.append(child.data);
      }
      return shape;
    };
    const root = copy(svg);
    for (const [name, value] of Object.entries({ x, y, width, height, overflow: 'visible' }))
      root.setAttribute(name, String(value));
    return root;
  }

  /** Any CSS colour as the plain RGB that every program reads. */
  #paint(property: string, colour: string): Attributes {
    const palette = this.#palette;
    if (!palette || !CSS.supports('color', colour)) return { [property]: colour };
    palette.clearRect(0, 0, 1, 1);
    palette.fillStyle = colour;
    palette.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha = 0] = palette.getImageData(0, 0, 1, 1).data;
    if (alpha === 0) return { [property]: 'none' };
    return {
      [property]: `rgb(${red},${green},${blue})`,
      ...(alpha < 255 && { [`${property}-opacity`]: alpha / 255 }),
    };
  }
}

interface Line {
  text: string;
  left: number;
  right: number;
  readonly top: number;
}

/** Where the browser has broken a text into lines. */
function linesOf(node: Text): Line[] {
  const lines: Line[] = [];
  const range = document.createRange();
  for (const { 0: piece, 1: character = '', index } of node.data
    .slice(0, MOST_CHARACTERS)
    .matchAll(/\s*(\S)/gu)) {
    range.setStart(node, index + piece.length - character.length);
    range.setEnd(node, index + piece.length);
    const box = [...range.getClientRects()].at(-1);
    const line = lines.at(-1);
    if (!box) continue;
    if (line && Math.abs(line.top - box.top) < box.height / 2) {
      line.text += piece === character ? character : ` ${character}`;
      line.left = Math.min(line.left, box.left);
      line.right = Math.max(line.right, box.right);
    } else lines.push({ text: character, left: box.left, right: box.right, top: box.top });
  }
  return lines;
}
