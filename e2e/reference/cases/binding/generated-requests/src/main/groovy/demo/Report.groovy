package demo

class Report {
    static String of(bean, List<String> names) {
        if (bean == null) return 'nothing'
        List lines = names.collect { "$it = ${show(bean[it])}" }
        lines += bean.errors.allErrors.collect { error ->
            String place = error.hasProperty('field') ? "$error.field [${show(error.rejectedValue)}]" : 'whole'
            "! $place $error.code"
        }
        lines.join('\n')
    }

    static String show(value) {
        if (value == null) return 'null'
        if (value instanceof String) return "'$value'"
        if (value instanceof Date) return value.format('yyyy-MM-dd HH:mm:ss.SSS')
        if (value instanceof Tag) return "Tag(${value.id}, ${show(value.word)})"
        if (value instanceof Part) return "Part(${show(value.word)}, ${value.count}, ${value.errors.allErrors*.code})"
        if (value instanceof Map) return value.collect { key, item -> "$key: ${show(item)}" }.toString()
        if (value instanceof Set) return value.collect { show(it) }.sort().toString()
        if (value instanceof Collection || value.getClass().array) return value.collect { show(it) }.toString()
        "$value ${value.getClass().simpleName}"
    }
}
