package club

class MailService {
    final List<String> sent = []

    void welcome(String email) {
        println "Mail to $email"
        sent << email
    }
}
