package demo

class TrailService {
    static transactional = false

    List<String> lines = []

    boolean note(String line) { lines << line; true }
}
