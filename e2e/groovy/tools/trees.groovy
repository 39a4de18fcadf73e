// Answers with an outline of Groovy's own tree for each file, in the notation of outline.ts.
import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import org.codehaus.groovy.ast.*
import org.codehaus.groovy.ast.expr.*
import org.codehaus.groovy.ast.stmt.*
import org.codehaus.groovy.control.SourceUnit

class Outline {
    static String form(String head, List parts) { "(${([head] + parts.collect { of(it) }).join(' ')})" }

    static String typeName(ClassNode type) { type.isArray() ? typeName(type.componentType) + '[]' : type.unresolvedName.replace('java.lang.', '') }

    static List parameters(list) { list?.collect { form('parameter', [typeName(it.originType), it.name, it.initialExpression]) } ?: [] }

    static List arguments(Expression list) { list instanceof TupleExpression ? list.expressions : [list] }

    static String navigation(node) { node.spreadSafe ? '*.' : node.safe ? '?.' : '.' }

    static String of(node) {
        switch (node) {
            case null: case EmptyExpression: case EmptyStatement: return '-'
            case String: return node
            case List: return node.collect { of(it) }.findAll { it != '-' && it != '' }.join(' ')
            case ConstantExpression: return node.value instanceof Number ? "#${node.value.getClass().simpleName}" : node.value instanceof String ? "'${node.value}'" : "${node.value}"
            case VariableExpression: return node.name
            case ClassExpression: return typeName(node.type)
            case GStringExpression: return form('gstring', [node.strings.take(node.values.size()), node.values])
            case ListExpression: case TupleExpression: return form('list', [node.expressions])
            case MapExpression: return form('map', [node.mapEntryExpressions.collect { form(':', [it.keyExpression instanceof SpreadMapExpression ? null : it.keyExpression, it.valueExpression]) }])
            case SpreadExpression: return form('spread', [node.expression])
            case RangeExpression: return form(node.exclusiveRight ? '..<' : '..', [node.from, node.to])
            case PropertyExpression: return form(navigation(node) + (node instanceof AttributeExpression ? '@' : ''), [node.objectExpression, node.property])
            case MethodCallExpression: return form('call' + navigation(node), [node.implicitThis ? null : node.objectExpression, node.method, arguments(node.arguments)])
            case ConstructorCallExpression: return node.specialCall ? form('call.', [null, node.superCall ? "'super'" : "'this'", arguments(node.arguments)]) : form('new', [node.usingAnonymousInnerClass ? 'anonymous' : typeName(node.type), arguments(node.arguments)])
            case ArrayExpression: return form('array', [node.sizeExpression ?: node.expressions])
            case MethodPointerExpression: return form('.&', [node.expression, node.methodName])
            case DeclarationExpression: return form('declare', [arguments(node.leftExpression).collect { "${typeName(it.originType)} $it.name".toString() }, node.rightExpression])
            case { it instanceof BinaryExpression && it.operation.text == '[' && of(it.rightExpression) == '(list )' }: return of(node.leftExpression) + '[]'
            case BinaryExpression: return form(node.operation.text.replace('?[', '['), [node.leftExpression, node.rightExpression])
            case NotExpression: return form('!', [node.expression])
            case BooleanExpression: case ExpressionStatement: return of(node.expression)
            case UnaryMinusExpression: return form('-', [node.expression])
            case UnaryPlusExpression: return form('+', [node.expression])
            case BitwiseNegationExpression: return form('~', [node.expression])
            case PrefixExpression: return form(node.operation.text + 'x', [node.expression])
            case PostfixExpression: return form('x' + node.operation.text, [node.expression])
            case ElvisOperatorExpression: return form('?', [node.trueExpression, null, node.falseExpression])
            case TernaryExpression: return form('?', [node.booleanExpression, node.trueExpression, node.falseExpression])
            case CastExpression: return form(node.coerce ? 'as' : 'cast', [node.expression, typeName(node.type)])
            case ClosureExpression: return form('closure', [parameters(node.parameters), node.code])
            case ClosureListExpression: return of(node.expressions)
            case BlockStatement: return of(node.statements)
            case IfStatement: return form('if', [node.booleanExpression, [node.ifBlock], 'else', [node.elseBlock]])
            case WhileStatement: case DoWhileStatement: return form('while', [node.booleanExpression, [node.loopBlock]])
            case ForStatement: return node.collectionExpression instanceof ClosureListExpression ? form('for', [node.collectionExpression.expressions, [node.loopBlock]]) : form('for', [node.variable.name, node.collectionExpression, [node.loopBlock]])
            case SwitchStatement: return form('switch', [node.expression, node.caseStatements.collectMany { [it.expression, it.code] } + [node.defaultStatement]])
            case TryCatchStatement: return form('try', [[node.tryStatement], node.catchStatements.collect { form('catch', [it.variable.name, it.code]) }, [node.finallyStatement]])
            case ReturnStatement: return form('return', [node.expression])
            case ThrowStatement: return form('throw', [node.expression])
            case BreakStatement: return 'break'
            case ContinueStatement: return 'continue'
            case AssertStatement: return form('assert', [node.booleanExpression, node.messageExpression])
            case SynchronizedStatement: return form('synchronized', [node.expression, node.code])
            default: return node.getClass().simpleName
        }
    }

    static List<String> members(ModuleNode module) {
        def classes = module.classes.findAll { !it.script && !(it instanceof InnerClassNode && it.anonymous) }
        classes.collectMany { type ->
            def fields = type.fields.findAll { !it.isEnum() }.collect { form('field', [typeName(it.originType), it.name, it.initialValueExpression]) }
            def methods = (type.methods + type.declaredConstructors).findAll { it.name != '<clinit>' }
            fields + methods.collect { form('method', [it.name, parameters(it.parameters), [it.code]]) }
        } + module.methods.collect { form('method', [it.name, parameters(it.parameters), [it.code]]) } + module.statementBlock.statements.findAll { it.lineNumber > 0 }.collect { of(it) }
    }
}

def outlines = new JsonSlurper().parse(System.in).collect { path ->
    try {
        def unit = SourceUnit.create('File.groovy', new File(path).getText('UTF-8'))
        unit.parse()
        unit.completePhase()
        unit.nextPhase()
        unit.convert()
        Outline.members(unit.AST)
    } catch (org.codehaus.groovy.control.CompilationFailedException ignored) {
        null
    }
}
print JsonOutput.toJson(outlines)
