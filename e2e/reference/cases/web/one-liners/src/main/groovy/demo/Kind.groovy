package demo

enum Kind {
    NOVEL('A novel'), POEMS('Poems')
    final String label
    Kind(String label) { this.label = label }
    String toString() { label }
}
