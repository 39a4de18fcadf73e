import { classOf } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyList } from '../../model/collections.ts';
import { Facade } from '../../model/facade.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Method } from '../../model/members.ts';
import { isThreadSafe } from '../../model/sharing.ts';
import { andThen, type Eventually, firstAnswer, orElse, settle } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';
import { callFromClosure } from './closure-resolution.ts';
import { facadeMethod } from './facades.ts';
import { missingMethod } from './missing.ts';

type Attempt = Eventually<Value | undefined>;

const DISPATCH_STEPS = 8;

/** Calls methods by name. Each `try…` gives `undefined` when there is no such method. */
export class Calls {
  /** Whether any class of this run intercepts all calls. Most runs have none, and skip the check. */
  hasInterceptors = false;

  constructor(private readonly runtime: Runtime) {}

  invoke(receiver: Value, name: string, args: Value[]): Eventually<Value> {
    this.runtime.spend(DISPATCH_STEPS);
    const interceptor = this.hasInterceptors ? this.interceptorOf(receiver, name) : undefined;
    if (interceptor)
      return interceptor.run(receiver, [name, new GroovyArray(types.Object, args)], this.runtime);
    const method = this.methodFor(receiver, name, args);
    if (method) return method.run(receiver, args, this.runtime);
    return orElse(this.tryFallbacksOrCatchAll(receiver, name, args), () =>
      missingMethod(this.runtime, receiver, name, args),
    );
  }

  /** Past any `invokeMethod` that the class declares. */
  invokeDirectly(receiver: Value, name: string, args: Value[]): Eventually<Value> {
    const method = this.methodFor(receiver, name, args);
    if (method) return method.run(receiver, args, this.runtime);
    return orElse(this.tryFallbacks(receiver, name, args), () =>
      missingMethod(this.runtime, receiver, name, args),
    );
  }

  tryInvoke(receiver: Value, name: string, args: Value[]): Attempt {
    const method = this.methodFor(receiver, name, args);
    return method
      ? method.run(receiver, args, this.runtime)
      : this.tryFallbacksOrCatchAll(receiver, name, args);
  }

  methodFor(receiver: Value, name: string, args: readonly Value[]): Method | undefined {
    if (receiver instanceof Facade) return facadeMethod(this.runtime, receiver, name, args);
    const method = this.runtime.methods.find(receiver, name, args);
    const { sharing } = this.runtime;
    if (!sharing || !method || !isThreadSafe(classOf(receiver))) return method;
    const run: Method['run'] = (self, given, groovy) =>
      sharing.onThreadSafeCall(self, name, () => method.run(self, given, groovy));
    return { ...method, run };
  }

  /** A method such as `getProperty` or `methodMissing`, unless it is only the one that every object has. */
  customMethod(receiver: Value, name: string, args: readonly Value[]): Method | undefined {
    const { methods } = this.runtime;
    const common = types.Object.behaviour.methods.named(name);
    if (methods.candidates(receiver, name).every((group) => group === common)) return undefined;
    const method = methods.find(receiver, name, args);
    return method && !common.includes(method) ? method : undefined;
  }

  private interceptorOf(receiver: Value, name: string): Method | undefined {
    const type = classOf(receiver);
    const intercepts =
      type.isSubclassOf(types.GroovyInterceptable) ||
      this.runtime.classState(type).expando?.methods.has('invokeMethod');
    return intercepts && name !== 'invokeMethod'
      ? this.customMethod(receiver, 'invokeMethod', [name, null])
      : undefined;
  }

  private tryFallbacksOrCatchAll(receiver: Value, name: string, args: Value[]): Attempt {
    return orElse(this.tryFallbacks(receiver, name, args), () => {
      const packed = [name, new GroovyArray(types.Object, args)];
      return this.customMethod(receiver, 'invokeMethod', packed)?.run(receiver, packed, this.runtime);
    });
  }

  private tryFallbacks(receiver: Value, name: string, args: Value[]): Attempt {
    if (receiver === null) return undefined;
    if (receiver instanceof Facade) {
      return receiver.forward((target) => settle(this.invoke(target, name, args)));
    }
    if (receiver instanceof Closure) return callFromClosure(this.runtime, receiver, name, args);
    const attempts = [this.tryReshaped, this.tryClosureProperty, this.tryMethodMissing, this.tryOuter];
    return firstAnswer(attempts, (attempt) => attempt.call(this, receiver, name, args));
  }

  /** Groovy passes null to a single parameter that got nothing, and spreads a single list over several. */
  private tryReshaped(receiver: Value, name: string, args: Value[]): Attempt {
    const [only] = args;
    const reshaped =
      args.length === 0 ? [null] : args.length === 1 && only instanceof GroovyList ? [...only.items] : null;
    const method = reshaped && this.runtime.methods.find(receiver, name, reshaped);
    return reshaped && method?.declaration ? method.run(receiver, reshaped, this.runtime) : undefined;
  }

  private tryClosureProperty(receiver: Value, name: string, args: Value[]): Attempt {
    const isKeyed = receiver instanceof GroovyMap;
    const held = isKeyed ? receiver.getText(name) : this.runtime.properties.tryStored(receiver, name);
    return andThen(held, (value) => (value instanceof Closure ? value.run(args, this.runtime) : undefined));
  }

  private tryMethodMissing(receiver: Value, name: string, args: Value[]): Attempt {
    const { runtime } = this;
    const isStatic = receiver instanceof GroovyClass;
    const hooks = runtime.hooksFor(receiver, name, 'method');
    const hooked = firstAnswer(hooks, (hook) =>
      isStatic
        ? hook.staticMethodMissing?.(receiver, name, args, runtime)
        : hook.methodMissing?.(receiver, name, args, runtime),
    );
    return orElse(hooked, () => {
      const packed = [name, new GroovyArray(types.Object, args)];
      const handler = isStatic
        ? this.customMethod(receiver, '$static_methodMissing', packed)
        : this.customMethod(receiver, 'methodMissing', packed);
      if (handler || isStatic) return handler?.run(receiver, packed, runtime);
      return firstAnswer(hooks, (hook) => hook.staticMethodMissing?.(classOf(receiver), name, args, runtime));
    });
  }

  private tryOuter(receiver: Value, name: string, args: Value[]): Attempt {
    const outer = outerOf(receiver);
    return outer === null ? undefined : this.tryInvoke(outer, name, args);
  }
}

/** Where the names that an inner class or a script lacks are looked for. */
export function outerOf(receiver: Value): Value {
  if (receiver instanceof Instance) return receiver.outer ?? receiver.type.outer;
  return receiver instanceof GroovyClass ? receiver.outer : null;
}
