package club

import grails.gorm.transactions.NotTransactional
import grails.gorm.transactions.Transactional
import org.springframework.transaction.support.TransactionSynchronization
import org.springframework.transaction.support.TransactionSynchronizationManager

@Transactional
class MemberService {
    MailService mailService
    final Map<String, String> emailCache = [ace: 'ada@example.org']
    final File roster = File.createTempFile('roster', '.txt')

    void join(String nickname, String email) {
        new Member(nickname: nickname, email: email).save()
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            void afterCommit() {
                announce(nickname, email)
            }
        })
    }

    @NotTransactional
    void announce(String nickname, String email) {
        emailCache[nickname] = email
        roster << "$email\n"
        mailService.welcome(email)
    }
}
