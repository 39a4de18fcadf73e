File file = File.createTempFile('notes', '.txt')
file.deleteOnExit()
println([file.exists(), file.length(), file.text.empty, file.name ==~ /notes\d+\.txt/, file.path == "$file".toString()])

file << 'one\n' << 2 << null
file.append("\nzwölf ${3 * 4}\n")
println file.readLines()
println([file.length(), file.size()])

file.text = 'replaced'
println file.text
file.write("written ${1 + 1}")
println([file.text, file as boolean])

println([file.delete(), file.delete(), file.exists(), file.length(), file as boolean])
try {
    file.text
} catch (FileNotFoundException missing) {
    println missing.message - file.path
}
file << 'made again'
println file.text

File unnamed = File.createTempFile('abc', null)
println([unnamed.name.endsWith('.tmp'), unnamed == file, unnamed.delete()])
try {
    File.createTempFile('ab', '.txt')
} catch (IllegalArgumentException refused) {
    println refused.message
}
