import {
  defineClass,
  GroovyMap,
  GroovyObject,
  isText,
  typed,
  type GroovyClass,
  type Value,
} from '../../groovy/index.ts';

export class ModelAndView extends GroovyObject {
  readonly type: GroovyClass = MODEL_AND_VIEW;
  readonly model: GroovyMap = new GroovyMap();

  constructor(
    public view: string | null,
    ...models: Value[]
  ) {
    super();
    for (const model of models) this.addAll(model);
  }

  addAll(model: Value): void {
    for (const { key, value } of model instanceof GroovyMap ? model.entries() : [])
      this.model.table.putSame(key, value);
  }
}

export const MODEL_AND_VIEW: GroovyClass = defineClass<ModelAndView>({
  name: 'org.springframework.web.servlet.ModelAndView',
  *construct([view, model = null, third], groovy) {
    if (third !== undefined || (view !== undefined && !isText(view)))
      throw groovy.unsupported('this constructor of `ModelAndView`');
    return new ModelAndView(view === undefined ? null : yield* groovy.text(view), model);
  },
  methods: typed<ModelAndView>()({
    'getViewName()': (self) => self.view,
    'setViewName(String | null)': (self, [view]) => (self.view = view),
    'getModel|getModelMap()': (self) => self.model,
    'addObject(String, Object)'(self, [name, value]) {
      self.model.putText(name, value);
      return self;
    },
  }),
  unsupported: ['view', 'getView', 'setView', 'status', 'setStatus', 'clear', 'addAllObjects'],
});
