import groovy.time.TimeCategory
import java.text.*

def day = Date.parse('yyyy-MM-dd HH:mm:ss', '2024-01-31 15:04:05')
show { day.toString() }
show { day.time }
show { day.format("EEE, d MMM yy h:mm a 'o''clock' SSS Z XXX D") }
show { day.format('EEEE MMMM YYYY ww') }
show { (day + 30).format('yyyy-MM-dd') }
show { (day + 3) - day }
show { day.clone().clearTime() }
show { day[Calendar.MONTH] }
show { [day.year, day.month, day.date, day.day] }
show { day < day + 1 }
show { (day..day + 2)*.format('dd') }
show { day.copyWith(year: 2020, month: 1) }
show { day.format('bad') }
show { String.format('%tF %<tT', day) }
show { day.dateString }
show { day.format('HH:mm z', TimeZone.getTimeZone('GMT+2')) }
show { new SimpleDateFormat('yyyy-MM-dd').parse('2024-13-45 and more') }
show { new SimpleDateFormat('yyyy-MM-dd').tap { lenient = false }.parse('2023-02-29') }
show { new SimpleDateFormat('dd/MM/yyyy').parse('2024-01-01') }
show { new SimpleDateFormat('yyyyMMdd').parse('20240229') }
show { new SimpleDateFormat('d MMM yy h:mm a').parse('3 march 99 12:30 AM') }
show { new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX").parse('2024-01-01T10:00:00+02:00') }
show { new SimpleDateFormat('yyyy').format(null) }
show { DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT).format(day) }
show { DateFormat.dateTimeInstance.format(day) }
show { def c = day.toCalendar(); c.add(Calendar.MONTH, 1); c.time }
show { def c = day.toCalendar(); c.set(Calendar.MONTH, 1); c.set(Calendar.DAY_OF_MONTH, 1); c.time }
show { def c = day.toCalendar(); c.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY); c.time }
show { new GregorianCalendar(2024, 1, 1).getActualMaximum(Calendar.DAY_OF_MONTH) }
show { day.toCalendar().with { [get(DAY_OF_WEEK), get(WEEK_OF_YEAR), get(HOUR)] } }
show { use(TimeCategory) { day + 1.month } }
show { use(TimeCategory) { day - 2.weeks + 90.minutes } }
show { use(TimeCategory) { ((day + 26.hours + 5.seconds) - day).toString() } }
show { use(TimeCategory) { (1.day + 2.hours).toMilliseconds() } }
show { use(TimeCategory) { 1.hour.ago < new Date() } }
show { use(TimeCategory) { 2.days.from.now.getClass() } }
show { TimeCategory.minus(day + 2, day).days }
show { 1.days }
show { new DecimalFormat('#,##0.00').format(1234567.895) }
show { new DecimalFormat('#.##').format(0.125d) }
show { new DecimalFormat('#.00').format(0.5) }
show { new DecimalFormat('000').format(-7) }
show { new DecimalFormat('0.0%').format(0.256) }
show { new DecimalFormat('$#,##0;($#,##0)').format(-1200) }
show { NumberFormat.currencyInstance.format(-3.5) }
show { NumberFormat.getCurrencyInstance(Locale.GERMANY).format(1234.5) }
show { NumberFormat.getInstance(Locale.FRANCE).format(1234.5) }
show { NumberFormat.instance.parse('1,234.5abc') }
show { NumberFormat.instance.parse('12') }
show { NumberFormat.instance.parse('x') }
show { NumberFormat.getInstance(new Locale('es')).format(1234.5) }
