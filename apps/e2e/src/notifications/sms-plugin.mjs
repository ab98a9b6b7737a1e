/** Signs each SMS, unless the customer's last name asks for a mishap. */
export default ({ addFilter, getUser }) => {
  addFilter('wkwp_wallet_transfer_otp_template_sms', async (template, userId) => {
    const { last_name } = await getUser(userId);
    if (last_name === 'Throws') throw new Error('No wording today');
    if (last_name === 'Drops') return 'A text without the code';
    return `${template} ${template.includes('{{code}}') ? 'Signed.' : 'The code was shown.'}`;
  });
};
