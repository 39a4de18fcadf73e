package demo

class PlainService {
    final List sent = ['a']
    final int limit = 5
    List open = ['b']
    public String shown = 'c'
    private String hidden = 'd'

    List readSent() { sent }
    String readShown() { shown }
}
