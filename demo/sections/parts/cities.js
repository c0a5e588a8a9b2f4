const ZONES = {
  Africa: 'Accra Algiers Cairo Casablanca Dakar Kampala Lagos Maputo Nairobi Tunis',
  America: 'Caracas Chicago Denver Havana Lima Montevideo New_York Santiago Toronto Vancouver',
  Asia: 'Baku Bangkok Colombo Dhaka Dubai Karachi Manila Seoul Singapore Taipei Tokyo',
  Australia: 'Adelaide Brisbane Hobart Melbourne Perth Sydney',
  Europe: 'Amsterdam Athens Berlin Dublin Helsinki Lisbon London Madrid Paris Prague Vienna Zurich',
};

export const CITIES = Object.entries(ZONES)
  .flatMap(([region, cities]) =>
    cities.split(' ').map((city, index) => ({
      name: city.replace('_', ' '),
      hue: 20 + index * 47,
      clock: new Intl.DateTimeFormat([], { timeZone: `${region}/${city}`, timeStyle: 'short' }),
    })),
  )
  .sort((a, b) => a.name.localeCompare(b.name));
