package theatre

import grails.gorm.transactions.Transactional
import org.hibernate.FlushMode
import org.hibernate.SessionFactory

@Transactional
class BookingService {
    SessionFactory sessionFactory

    void resell(String seat, String guest) {
        Booking.findBySeat(seat).delete(flush: true)
        new Booking(seat: seat, guest: guest).save()
    }

    int cancel(String seat) {
        Booking.findBySeat(seat).delete(flush: true)
        Booking.count()
    }

    int cancelInAutoMode(String seat) {
        Booking.findBySeat(seat).delete()
        FlushMode usual = Booking.withSession { session -> session.hibernateFlushMode }
        sessionFactory.currentSession.hibernateFlushMode = FlushMode.AUTO
        try {
            Booking.count()
        } finally {
            sessionFactory.currentSession.hibernateFlushMode = usual
        }
    }
}
