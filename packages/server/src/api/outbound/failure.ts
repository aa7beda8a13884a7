const FAULTS = {
  bad_url: 'The address is not an http or https URL.',
  private_address: 'The host has a private address, and is not in ALLOW_PRIVATE_HOSTS.',
  rate_limited: 'The host has been asked too often.',
  too_many_redirects: 'The host redirects too often.',
  too_large: 'The answer is too large.',
  timeout: 'The host took too long.',
  unreachable: 'The host could not be reached, or its answer could not be read.',
};

/** Its message names no address, so it is fit for a log. */
export class FetchFailure extends Error {
  override name = 'FetchFailure';

  constructor(readonly fault: keyof typeof FAULTS) {
    super(FAULTS[fault]);
  }
}
