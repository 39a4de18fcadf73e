<p>${message(code: 'thanks', args: [name])}</p>
<p>${message(code: 'thanks', args: [name]).trim() + '!'}</p>
